// versions 5 6 7 8
var log = ""
for (var i = 0; i < 5; i++) { if (i == 1) continue; if (i == 4) break; log += i }
trace(log) // => 023
for (i = 0, log = ""; ; ) { if (++i > 2) break; log += i }
trace(log) // => 12
i = 0; log = ""
do { if (++i == 2) continue; log += i } while (i < 2)
while (i < 5) log += i++
trace(log) // => 1234
log = ""
rows: for (var r = 0; r < 3; r++) for (var c = 0; c < 3; c++) {
    if (c > r) continue rows
    if (r == 2) break rows
    log += r + "" + c + " "
}
trace(log + ".") // => 00 10 11 .
skip: { trace("in"); if (r) break skip; trace("never") } // => in
one: two: for (i = 0; i < 2; i++) { while (true) continue one }
trace(i) // => 2
if (r == 0) trace("a"); else if (r == 1) trace("b"); else if (r == 2) trace("c"); else trace("d") // => c
if (r) if (!r) trace("x"); else trace("inner else") // => inner else

function kind(v) {
    var s = ""
    switch (v) {
        case 1: s += "one"
        case "1": s += "text"; break
        default: s += "other"
        case 2: if (v == 2) { s += "two"; break }
            if (v == 3) break
            s += "!"; break
        case 4: return "four"
    }
    return s
}
trace(kind(1)); trace(kind("1")); trace(kind(2)); trace(kind(3)); trace(kind(9)); trace(kind(4)) // => onetext | text | two | other | other! | four
function inner(v) { switch (v) { case 1: return 7; default: return 8 } }
switch (8) { case inner(1): trace("seven"); break; case inner(2): trace("eight") } // => eight
log = ""
for (i = 0; i < 3; i++) { switch (i) { case 1: continue } log += i }
trace(log) // => 02
switch (i) {}
