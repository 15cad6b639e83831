// versions 5 6
var Count = 1
count++
TRACE(COUNT); trace(TRUE); trace(Int(2.5)) // => 2 | true | 2
