//! The allocator, made to grow in proportion.
//!
//! Left alone it grows the memory 64 KiB at a time. Past some 64 MB, V8 answers each growth with a full garbage
//! collection, so reading many small objects took quadratic time.

use std::{
    alloc::{GlobalAlloc, Layout, System},
    arch::wasm32::memory_size,
};

const PAGE: usize = 1 << 16;

struct Heap;

#[global_allocator]
static HEAP: Heap = Heap;

// SAFETY: every call is passed on to the system's allocator.
unsafe impl GlobalAlloc for Heap {
    #[inline(never)]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let pages = memory_size::<0>();
        let block = unsafe { System.alloc(layout) };
        if layout.size() < PAGE && memory_size::<0>() != pages {
            // Freed at once, it is room for the next ones. Pages cost nothing until they are written.
            let mut room = Vec::<u8>::new();
            _ = room.try_reserve_exact((pages / 8 + 1) * PAGE);
            std::hint::black_box(room);
        }
        block
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        unsafe { System.dealloc(block, layout) }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        unsafe { System.realloc(block, layout, size) }
    }
}
