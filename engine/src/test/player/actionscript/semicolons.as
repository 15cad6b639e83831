// versions 5 6 7 8
var a = 1
var b = a
++b
trace(a); trace(b) // => 1 | 2
a
--
b
trace(a); trace(b) // => 1 | 1
a++
(function () { trace(a) })() // => 2
a--
[a].join("")
function early() {
    return
    5
}
trace(early()) // => undefined
function twice(n) { return n * 2 }
var c = twice
(4)
trace(c) // => 8
c = 1 /* a comment
that ends the line */ trace(c) // => 1
var d = 1 +
    2
    + 3
trace(d) // => 6
do a++; while (a < 3) trace(a) // => 3
outer: while (true) { break
outer }
if (a) trace("then")
else trace("else") // => then
function add(n) { trace("add " + n) }
a = 2
add(a) // => add 2
;;
