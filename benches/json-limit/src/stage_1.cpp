// simdjson's first stage alone, behind functions that Rust can call. They are for one thread.

#include <simdjson.h>

#include <string>

// `text` must be followed by padding. Returns how many tokens start in it, or -1 if it is refused.
extern "C" int64_t index_tokens(const uint8_t *text, size_t len) {
    // It keeps its array from one call to the next, as `Tokens::refill` does.
    static simdjson::dom::parser parser;
    if (parser.capacity() < len && parser.allocate(len)) {
        return -1;
    }
    auto &stages = parser.implementation;
    if (!stages || stages->stage1(text, len, simdjson::stage1_mode::regular)) {
        return -1;
    }
    return stages->n_structural_indexes;
}

extern "C" size_t padding() {
    return simdjson::SIMDJSON_PADDING;
}

// The name of the vector code that simdjson chose for this processor.
extern "C" const char *kernel() {
    static const std::string name = simdjson::get_active_implementation()->name();
    return name.c_str();
}
