// versions 5 6 7 8
function all(x) {
    x += 5; x -= 1; x *= 6; x /= 2; x %= 11; x <<= 4; x >>= 1; x >>>= 1; x |= 3; x &= 29; x ^= 8
    return x
}
trace(all(1)) // => 25
var a = [10, 20, 30], i = 0, calls = 0
a[i++] += 5
trace(a); trace(i) // => 15,20,30 | 1
function pick() { calls++; return a }
trace(pick()[i++]++); trace(++pick()[i]); trace(pick()[0] -= 1); trace(a); trace(calls) // => 20 | 31 | 14 | 14,21,31 | 3
var o = {}, x, y
trace(x = y = o.p = 4); trace(x + y + o.p) // => 4 | 12
trace(x++ + x--); trace(--x); trace(x += x *= 2) // => 9 | 3 | 9
function locals(p) { var q = p++, r = ++p; return [p, q, r, q = r = 7, q] }
trace(locals(1)[0]) // => 3
// Flash evaluates arguments and elements from the last to the first.
function say(n) { trace(n); return n }
var list = [say(1), say(2)]; trace(list) // => 2 | 1 | 1,2
Math.max(say(3), say(4)) // => 4 | 3
o = {a: say(5), b: say(6)} // => 5 | 6
