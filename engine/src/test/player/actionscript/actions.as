// versions 5 6 7 8
trace(int(-2.7)); trace(Number("12") + 1); trace(String(12) + 1); trace(random(1)) // => -2 | 13 | 121 | 0
trace(chr(65) + ord("a") + mbchr(66) + mbord("b")) // => A97B98
trace(length("four") + mblength("two")); trace(substring("abcdef", 2, 3) + mbsubstring("abcdef", 6, 1)) // => 7 | bcdf
trace(getTimer() >= 0); trace(typeof getVersion()); trace(targetPath(this)) // => true | string | _level0
set("v" + 1, 5); trace(v1); trace(eval("v" + 1)); eval("v" + 2) = 6; eval("v2")++; trace(v2) // => 5 | 5 | 7
trace(/:v1); /:v3 = 8; trace(v3) // => 5 | 8
var random = random(1); trace(random) // => 0
function apply(int) { return int(2.5) }
trace(apply(function (n) { return "mine" })) // => mine
trace(stop()) // => undefined
ifFrameLoaded (1) { trace("loaded") } // => loaded
toggleHighQuality(); trace(_highquality); stopAllSounds() // => 0
#include "lib/greeting.as"
trace(greet("you")) // => included | hello you
function within() {
    var who = "local"
    #include "lib\inner.as"
}
within() // => inner local
