function greet(name) { return "hello " + name }
#include "announce.as"
