function extra() { return "extra " + size }
