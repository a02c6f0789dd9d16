//! `domeq-bindgen INPUT OUT_DIR` writes the JavaScript glue for a wasm module, as `wasm-bindgen --target web` does.
//!
//! That command also holds a web server and a TLS client, which take minutes to compile.

use std::{env, error::Error};

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let [_, input, out_dir] = &env::args_os().collect::<Vec<_>>()[..] else {
        return Err("usage: domeq-bindgen INPUT OUT_DIR".into());
    };
    Ok(Bindgen::new().input_path(input).web(true)?.typescript(true).omit_default_module_path(true).generate(out_dir)?)
}
