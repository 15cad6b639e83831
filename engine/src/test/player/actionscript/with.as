// versions 5 6 7 8
var box = {x: "box", name: function () { return this.x }}
function inside() {
    var x = "local", y = "y"
    with (box) { trace(x + y); x = "changed"; y = "z"; trace(name()) }
    trace(x + y + box.x)
}
inside() // => boxy | changed | localzchanged
with (Math) trace(max(1, floor(2.5))) // => 2
var log = ""
for (var i = 0; i < 4; i++) {
    with (box) { if (i == 1) continue; with (Math) { if (i == 3) break } log += "w" }
    log += i
}
trace(log + i) // => w0w23
function leaves() { for (var k in box) with (box) return x }
trace("<" + leaves() + ">") // => <changed>
var count = 0
for (var a in box) { for (var b in box) with (box) break; count++ }
trace(count) // => 2
