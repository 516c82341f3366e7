//! Packing the exceptions of many rows into one array, each row displaced so that it fills the
//! holes of the others. The method is Tarjan and Yao's ("Storing a Sparse Table", 1979).

/// A place in the array for each row's first exception. A row is its classes, in ascending order.
pub fn pack(rows: &[Vec<usize>]) -> Vec<usize> {
    // The rows that are hardest to place go first.
    let mut by_size = [const { Vec::new() }; usize::BITS as usize];
    for (index, row) in rows.iter().enumerate().filter(|(_, row)| !row.is_empty()) {
        by_size[row.len().ilog2() as usize].push(index);
    }
    let mut places = vec![0; rows.len()];
    let mut taken: Vec<bool> = Vec::new();
    for indices in by_size.into_iter().rev() {
        // The search never goes back among rows of like size, which keeps it linear.
        let mut place = 0;
        for index in indices {
            let row = &rows[index][..];
            while !fits(&taken, row, place) {
                place += 1;
            }
            let end = place + row[row.len() - 1] - row[0] + 1;
            taken.resize(taken.len().max(end), false);
            row.iter()
                .for_each(|class| taken[place + class - row[0]] = true);
            places[index] = place;
        }
    }
    places
}

fn fits(taken: &[bool], row: &[usize], place: usize) -> bool {
    let mut index = 0;
    while index < row.len() && place + row[index] - row[0] < taken.len() {
        if taken[place + row[index] - row[0]] {
            return false;
        }
        index += 1;
    }
    true
}
