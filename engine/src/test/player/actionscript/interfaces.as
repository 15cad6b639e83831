// versions 7 8
interface Named { function name():String; }
interface Titled extends Named { function title():String; }
interface Other {}
class Person implements Titled, Other {
    function name():String { return "n" }
    function title():String { return "t" }
}
class Child extends Person {}
var child = new Child()
trace(child instanceof Titled); trace(child instanceof Named); trace(child instanceof Other) // => true | true | true
trace({} instanceof Named); trace(Named({})); trace(Named(child).name()) // => false | null | n
trace(MovieClip(this) == this); trace(MovieClip(child)) // => true | null
