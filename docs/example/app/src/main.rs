fn main() {
    println!("{}", greeting::greet("world"));
}
