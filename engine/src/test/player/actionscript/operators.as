// versions 5 6 7 8
var a = 3, b = 10, s = "5", no = false
trace(-a-a); trace(- -a); trace(b - -a); trace(+s + 1) // => -6 | 3 | 13 | 6
trace(1 + b % a * 2); trace(b - a - 1); trace(b / 2 / 5); trace(-b % a) // => 3 | 6 | 1 | -1
trace(a + b + s + a); trace(s * a); trace("a" + 1 + 2); trace(1 + 2 + "a") // => 1353 | 15 | a12 | 3a
trace(a << 2 + 1); trace(-b >> 1); trace(-b >>> 28); trace(~a) // => 24 | -5 | 15 | -4
trace(a & b | 4 ^ 1); trace(a & 1 == 1); trace(1 << 31); trace(6 & 3 | 8) // => 7 | 1 | -2147483648 | 10
trace(a < b); trace(a > b); trace(a <= 3); trace(a >= 4); trace("b" > "a") // => true | false | true | false | true
trace(s == 5); trace(s === 5); trace(s !== 5); trace(s != 5); trace(a === 3) // => true | false | true | false | true
trace(null == undefined); trace(null === undefined); trace(a <> 3) // => true | false | false
trace(a && b); trace(no || s); trace(no && trace("never")); trace(!a); trace(!!a) // => 10 | 5 | false | false | true
trace(no || a && 0); trace(no ? 1 : a ? 2 : 3); trace(a ? no ? 1 : 2 : 3) // => 0 | 2 | 2
trace((a++, b--, a + b)); trace(void a); a = 3; b = 10 // => 13 | undefined
trace(typeof a); trace(typeof(s)); trace(typeof a + "!"); trace(typeof typeof a) // => number | string | number! | string
trace(1 / 0); trace(0 / 0); trace(7 % 0); trace(7.5 % 2) // => Infinity | NaN | NaN | 1.5
var o = {p: 1}
trace(delete o.p); trace(o.p); trace(delete o["q"]) // => true | undefined | false
gone = 1; trace(delete gone); trace(typeof gone) // => true | undefined

// Flash 4's words. Both sides of 'and' and 'or' are evaluated.
trace(1 add 2); trace("1.0" eq 1); trace(a ne "3"); trace(not a) // => 12 | false | false | false
trace(10 lt 9); trace(10 gt 9); trace("a" le "a"); trace("a" ge "b") // => true | false | true | false
trace(a == 3 and b == 10); trace(no or 0); trace(no and a++); trace(a) // => true | false | false | 4

// The original compiler's.
a := 3
trace(2 ** a ** 2); trace(2 * a ** 2); trace(a ?< b); trace(a ?> b + 1) // => 512 | 18 | 3 | 11
trace(0x40000001 !< 2); trace(5 !> 2); trace(a !< 0); trace(a !< 32) // => 5 | 1073741825 | 3 | 3
trace(a ^^ b); trace(a ^^ 0); trace(0 ^^ no) // => false | true | false
a **= 2; a ?<= 7; a ?>= 2; trace(a) // => 7
