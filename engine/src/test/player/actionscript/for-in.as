// versions 5 6 7 8
var three = {a: 1, b: 2, c: 3}, sum = 0, count = 0, key
for (key in three) sum += three[key]
trace(sum) // => 6
// Names that an inner loop left on the stack would show up in the outer one.
for (var outer in three) { for (var inner in three) break; count++ }
trace(count) // => 3
count = 0
next: for (outer in three) { for (inner in three) { count++; continue next } }
trace(count) // => 3
count = 0
for (outer in three) { count++; all: for (inner in three) for (key in three) break all }
trace(count) // => 3
function first(o) { for (var k in o) for (var j in o) return "found" }
trace("<" + first(three) + ">") // => <found>
count = 0
for (outer in three) { first(three); switch (outer) { case "b": continue } count++ }
trace(count) // => 2
var holder = {}, names = [], n = 0
for (holder.name in {only: 1}) trace(holder.name) // => only
for (names[n++] in three);
trace(names.sort()) // => a,b,c
for (key in {}) trace("never")
for (key in [7]) trace(key) // => 0
