// versions 5 6 7 8
trace(12) // => 12
trace(1.5e2); trace(.5); trace(5.); trace(25E-2) // => 150 | 0.5 | 5 | 0.25
trace(0x1F); trace(0XfF); trace(0xFFFFFFFF); trace(017); trace(019); trace(0) // => 31 | 255 | 4294967295 | 15 | 19 | 0
trace(0.1); trace(16777217.5); trace(3000000000); trace(-2147483648) // => 0.1 | 16777217.5 | 3000000000 | -2147483648
trace("a\"b" + 'c\'d' + "\\") // => a"bc'd\
trace("\x41\u0042\103\q") // => ABCq
var controls = "\b\f\n\r\t\v"
for (var i = 0; i < 6; i++) trace(controls.charCodeAt(i)) // => 8 | 12 | 10 | 13 | 9 | 11
trace("one \
line") // => one line
trace("} /* { */ // ${x}") /* } */ // => } /* { */ // ${x}
trace(true); trace(null); trace(undefined); trace(typeof undefined) // => true | null | undefined | undefined
trace([1, [2, 3], "x",].length); trace([1,,3].length); trace(typeof [1,,3][1]); trace([].length) // => 3 | 3 | undefined | 0
var o = {a: 1, "b c": 2, 3: 4, class: 5, if: 6, ("x" + i): 7,}
trace(o.a + o["b c"] + o[3] + o.class + o.if + o.x6) // => 25
o.new = o.delete = 8
trace(o.new + o.delete) // => 16
trace(255..toString(16)) // => ff
trace(ord(newline)) // => 10
var $a_1 = 3, add = 4, eq = 5, not = 6, is = 7
trace($a_1 + add + eq + is + not) // => 25
