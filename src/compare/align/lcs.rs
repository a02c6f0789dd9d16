//! Longest common and longest increasing subsequences, which find the siblings that stayed in order.
//!
//! They are our own because the siblings are related by a test that can fail, call back and be intransitive, where
//! diff libraries want values that hash.

use crate::base::error::Result;

/// Indices into two lists, ascending in both.
type Pairs = Vec<(usize, usize)>;

/// Myers's longest common subsequence, in time O((n + m) d) for d edits. It gives up when d is so large that the
/// search would cost more than a constant for each item.
pub fn common(n: usize, m: usize, same: &mut dyn FnMut(usize, usize) -> Result<bool>) -> Result<Option<Pairs>> {
    let most_edits = (n + m).min(32 + 4 * (n + m).isqrt());
    let mut tests_left = 1024 + 64 * (n + m);
    // `rounds[d][i]` is how far along the first list d edits reach on the diagonal x - y = 2i - d.
    let mut rounds: Vec<Vec<u32>> = Vec::new();
    for d in 0..=most_edits {
        let mut round = Vec::with_capacity(d + 1);
        for i in 0..=d {
            let mut x = rounds.last().map_or(0, |last| step(last, i).1);
            while x < n && x + d - 2 * i < m && same(x, x + d - 2 * i)? {
                x += 1;
                tests_left = tests_left.saturating_sub(1);
            }
            round.push(x as u32);
            if x >= n && x + d - 2 * i >= m {
                return Ok(Some(trace_back(&rounds, x, i)));
            }
        }
        if tests_left == 0 {
            break;
        }
        rounds.push(round);
    }
    Ok(None)
}

/// Pairs each item of the first list with its earliest match in the rest of a far longer one. It gives up when more
/// than a few have none, since each of those costs a whole scan.
pub fn earliest(n: usize, m: usize, same: &mut dyn FnMut(usize, usize) -> Result<bool>) -> Result<Option<Pairs>> {
    const MOST_MISSING: usize = 16;
    let mut pairs = Pairs::new();
    for x in 0..n {
        for y in pairs.last().map_or(0, |last| last.1 + 1)..m {
            if same(x, y)? {
                pairs.push((x, y));
                break;
            }
        }
        if x >= pairs.len() + MOST_MISSING {
            return Ok(None);
        }
    }
    Ok(Some(pairs))
}

/// The diagonal of the last round that one more edit best comes from, and where that edit lands.
fn step(last: &[u32], i: usize) -> (usize, usize) {
    let is_insertion = i == 0 || (i < last.len() && last[i - 1] < last[i]);
    if is_insertion { (i, last[i] as usize) } else { (i - 1, last[i - 1] as usize + 1) }
}

fn trace_back(rounds: &[Vec<u32>], mut x: usize, mut i: usize) -> Pairs {
    let mut pairs = Vec::new();
    for (edits, last) in rounds.iter().enumerate().rev() {
        let (from, start) = step(last, i);
        pairs.extend((start..x).rev().map(|x| (x, x + edits + 1 - 2 * i)));
        (x, i) = (last[from] as usize, from);
    }
    pairs.extend((0..x).rev().map(|x| (x, x)));
    pairs.reverse();
    pairs
}

/// Marks the fewest partners to take out so that the rest ascend, in time O(n log n).
pub fn out_of_order(partners: &[Option<u32>]) -> Vec<bool> {
    let (mut tails, mut before) = (Vec::<usize>::new(), vec![None; partners.len()]);
    for (index, partner) in partners.iter().enumerate().filter(|it| it.1.is_some()) {
        let extends_longest = tails.last().is_none_or(|&last| partners[last] < *partner);
        let length =
            if extends_longest { tails.len() } else { tails.partition_point(|&tail| partners[tail] < *partner) };
        before[index] = length.checked_sub(1).map(|shorter| tails[shorter]);
        if extends_longest { tails.push(index) } else { tails[length] = index }
    }
    let mut is_moved: Vec<_> = partners.iter().map(Option::is_some).collect();
    std::iter::successors(tails.last().copied(), |&index| before[index]).for_each(|index| is_moved[index] = false);
    is_moved
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The textbook table.
    fn longest(a: &[u32], b: &[u32]) -> usize {
        let mut row = vec![0; b.len() + 1];
        for x in a {
            let above = row.clone();
            for (j, y) in b.iter().enumerate() {
                row[j + 1] = if x == y { above[j] + 1 } else { above[j + 1].max(row[j]) };
            }
        }
        row[b.len()]
    }

    #[test]
    fn common_is_longest_for_all_short_lists() {
        let lists: Vec<Vec<u32>> =
            (1..128u32).map(|bits| (0..bits.ilog2()).map(|bit| bits >> bit & 1).collect()).collect();
        for (a, b) in lists.iter().flat_map(|a| lists.iter().map(move |b| (a, b))) {
            let pairs = common(a.len(), b.len(), &mut |x, y| Ok(a[x] == b[y])).unwrap().unwrap();
            assert!(pairs.iter().all(|&(x, y)| a[x] == b[y]) && pairs.is_sorted_by(|p, q| p.0 < q.0 && p.1 < q.1));
            assert_eq!(pairs.len(), longest(a, b), "{a:?} {b:?}");
        }
    }
}
