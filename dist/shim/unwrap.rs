//! An object that the shim has linked into each build script. Cargo tells a script its wrapper of rustc and its
//! rustdoc, and has no setting against that. Before the script's `main`, this gives it the variables that it would have without the shim.
//!
//! It is compiled on its own, and can call nothing of Rust's libraries.
#![no_std]

#[used]
#[cfg_attr(windows, link_section = ".CRT$XCU")]
#[cfg_attr(target_vendor = "apple", link_section = "__DATA,__mod_init_func,mod_init_funcs")]
#[cfg_attr(not(any(windows, target_vendor = "apple")), link_section = ".init_array")]
static AT_START: unsafe extern "C" fn() = unwrap;

const OURS: &[u8] = b"cargo-thaw-rustc";

/// Where the text goes on, if it starts so.
unsafe fn after<T: Copy + Into<u16>>(text: *const T, start: &[u8]) -> Option<*const T> {
    for (index, &byte) in start.iter().enumerate() {
        if (*text.add(index)).into() != byte as u16 {
            return None;
        }
    }
    Some(text.add(start.len()))
}

unsafe fn is_ours<T: Copy + Into<u16>>(mut value: *const T) -> bool {
    while (*value).into() != 0 && after(value, OURS).is_none() {
        value = value.add(1);
    }
    (*value).into() != 0
}

/// The entry that would stand in the place of this one.
unsafe fn without_shim<T: Copy + Into<u16>>(
    entry: *const T,
    wrapper: Option<*const T>,
    rustdoc: Option<*const T>,
) -> Option<*const T> {
    let names_us = |name| matches!(after(entry, name), Some(value) if is_ours(value));
    if names_us(b"RUSTC_WRAPPER=") {
        wrapper
    } else if names_us(b"RUSTDOC=") {
        rustdoc
    } else if names_us(b"CARGO_BUILD_RUSTC_WRAPPER=") || after(entry, b"CARGO_THAW_RUSTC_").is_some() {
        None
    } else {
        Some(entry)
    }
}

#[cfg(not(windows))]
unsafe extern "C" fn unwrap() {
    extern "C" {
        static environ: *mut *const u8;
    }
    let (mut entry, mut kept, mut wrapper, mut rustdoc) = (environ, environ, None, None);
    while !(*entry).is_null() {
        wrapper = wrapper.or(after(*entry, b"CARGO_THAW_RUSTC_NEXT="));
        rustdoc = rustdoc.or(after(*entry, b"CARGO_THAW_RUSTC_DOC="));
        entry = entry.add(1);
    }
    entry = environ;
    while !(*entry).is_null() {
        if let Some(own) = without_shim(*entry, wrapper, rustdoc) {
            core::ptr::write_volatile(kept, own);
            kept = kept.add(1);
        }
        entry = entry.add(1);
    }
    *kept = core::ptr::null();
}

#[cfg(windows)]
unsafe extern "C" fn unwrap() {
    extern "system" {
        fn GetEnvironmentStringsW() -> *mut u16;
        fn SetEnvironmentVariableW(name: *const u16, value: *const u16) -> i32;
        fn lstrlenW(text: *const u16) -> i32;
    }
    // The block is a copy, so an entry can be cut into its name and its value.
    unsafe fn set(entry: *const u16, keeps_value: bool) {
        let mut equals = entry.cast_mut();
        while *equals != b'=' as u16 {
            equals = equals.add(1);
        }
        *equals = 0;
        SetEnvironmentVariableW(entry, if keeps_value { equals.add(1) } else { core::ptr::null() });
        *equals = b'=' as u16;
    }
    let (block, mut wrapper, mut rustdoc) = (GetEnvironmentStringsW().cast_const(), None, None);
    let mut entry = block;
    while !entry.is_null() && *entry != 0 {
        wrapper = wrapper.or(after(entry, b"CARGO_THAW_RUSTC_NEXT="));
        rustdoc = rustdoc.or(after(entry, b"CARGO_THAW_RUSTC_DOC="));
        entry = entry.add(lstrlenW(entry) as usize + 1);
    }
    entry = block;
    while !entry.is_null() && *entry != 0 {
        match without_shim(entry, wrapper, rustdoc) {
            Some(own) if own == entry => {}
            Some(own) => set(own, true),
            None => set(entry, false),
        }
        entry = entry.add(lstrlenW(entry) as usize + 1);
    }
}
