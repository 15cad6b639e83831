// versions 6 7 8
trace(hoisted(2)) // => 4
function hoisted(n) { return inner(); function inner() { return n * 2 } }
function counter() { var n = 0; return {up: function () { return ++n }, read: function () { return n }} }
var one = counter(), two = counter()
one.up(); one.up(); two.up()
trace(one.read()); trace(two.read()) // => 2 | 1
function deep(a) { return function (b) { return function (c) { return a + b + c } } }
trace(deep("x")("y")("z")) // => xyz
trace((function () { return arguments.length + ":" + arguments[1] })(5, 6, 7)) // => 3:6
var factorial = function self(n) { return n < 2 ? 1 : n * self(n - 1) }
trace(factorial(5)); trace(typeof self) // => 120 | undefined
var shadowed = "outer"
function late() { var seen = shadowed; shadowed = "inner"; var shadowed; return typeof seen }
trace(late()); trace(shadowed) // => undefined | outer
function branch(set) { if (set) { var shadowed = 1 } shadowed = 2 }
branch(false); trace(shadowed) // => outer
function keeps(p) { var p; return p }
trace(keeps(9)) // => 9
function named(p) { var q = 2; set("q", 3); return eval("p") + eval("q") + q }
trace(named(1)) // => 7
function reaches() { var hidden = "h"; return (function (name) { return eval(name) })("hidden") }
trace(reaches()) // => h
function applies(f, v) { return f(v) }
trace(applies(function (v) { return v + 1 }, 1)) // => 2

function Point(x) { this.x = x }
Point.prototype.show = function () { return "point " + this.x }
function Spot(x) { super(x + 1) }
Spot.prototype = new Point
Spot.prototype.show = function () { return "spot " + super.show() }
trace(new Spot(1).show()) // => spot point 2
var space = {Point: Point, get: function () { return Point }}
trace(new space.Point(3).x); trace(new space["Point"](4).x); trace(new (space.get())(5).x) // => 3 | 4 | 5
trace((new function () { this.v = 6 }).v) // => 6
function build(Kind) { return new Kind(7) }
trace(build(Point).x) // => 7
var p = new Point(0), yes = "yes"
trace(p instanceof Point && yes); trace(p instanceof Spot); trace(new Spot instanceof Point) // => yes | false | true
trace(p is Point); trace(5 is Number); trace("5" is Number); trace(p as Spot); trace((p as Point).x) // => true | true | false | null | 0
trace(Point.prototype.show.call({x: "lent"})) // => point lent

// A setter that uses the scratch registers must not change the value of the assignment.
var watched = {}
watched.addProperty("v", function () { return 0 }, function (n) { var o = {}; o.a = o.b = -1 })
trace(watched.v = 8) // => 8
trace("héllo ✓".length) // => 7
