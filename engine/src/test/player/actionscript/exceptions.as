// versions 7 8
try { trace("body") } catch (e) { trace("never") } // => body
try { throw "up"; trace("never") } catch (e) { trace(e) } finally { trace("finally") } // => up | finally
function overrides() { try { return "try" } finally { return "finally" } }
function keeps() { var v = "kept"; try { return v } finally { v = "lost"; trace("cleanup") } }
trace(overrides()); trace(keeps()) // => finally | cleanup | kept
try { try { throw 1 } finally { trace("inner") } } catch (e) { trace("outer " + e) } // => inner | outer 1
try { try { throw 1 } catch (e) { throw e + 1 } finally { trace("between") } } catch (e) { trace(e) } // => between | 2
var log = ""
for (var i = 0; i < 4; i++) {
    try { try { if (i == 1) continue; if (i == 2) break; log += "t" } finally { log += "a" } } finally { log += "b" }
    log += i
}
trace(log) // => tab0abab
do { try { throw "dropped" } finally { break } } while (false)
for (i = 0; i < 3; i++) { try { throw i } catch (e) { if (e == 1) break } }
trace(i) // => 1

var three = {a: 1, b: 2, c: 3}, count = 0
function fails() { for (var k in three) throw "deep" }
for (var key in three) { try { count += 100 + fails() } catch (e) { count++ } }
trace(count) // => 3
function recovers() { try { return 1 + fails() } catch (e) { return "ok" } }
trace("<" + recovers() + ">") // => <ok>

var e = "untouched"
try { throw 1 } catch (e) { try { throw 2 } catch (e) { trace(e) } trace(e) } // => 2 | 1
trace(e) // => untouched
function captures() { try { throw "held" } catch (x) { return function () { return x } } }
trace(captures()()) // => held

class Fault extends Error { var message = "fault" }
function sorts(thrown) {
    try { throw thrown } catch (f:Fault) { return f.message } catch (g:Error) { return "error" } catch (s:String) { return s }
}
trace(sorts(new Fault())); trace(sorts(new Error())); trace(sorts(new String("text"))) // => fault | error | text
try { sorts("plain") } catch (o:Object) { trace("never") } catch (rest) { trace("passed " + rest) } // => passed plain
