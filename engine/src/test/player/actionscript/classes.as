// versions 6 7 8
import zoo.Animal;
import zoo.pets.*;

var rex:Dog = new Dog("Rex"); // => animal Rex | dog
trace(rex.describe()) // => Rex has 4 legs and barks
trace(rex instanceof Animal); trace(Animal.count); trace(Dog.count); trace(zoo.Animal.census()) // => true | 1 | 1 | 1 born
rex.age = 3; rex.age += 1; trace(rex.age) // => 28
trace(Animal(rex).name); trace(Dog(new Animal("Cat"))) // => Rex | animal Cat | null
trace(Speaker(rex).speak()) // => barks
trace(Animal.PLAIN.speak()); Animal.limit = 5; trace(Animal.limit) // => static stray | 10

var own = []
for (var key in new Plain()) own.push(key)
trace(own) // => made

[Event("ready")]
dynamic class Plain {
    [Inspectable(defaultValue = 3, type = "Number")]
    public var size:Number = 3, label:String;
    private static var table:Array = [1, 2];
    var made
    function Plain() { made = size + table.length }
    function stop():String { return "my stop" }
    function run():String { var size = "local "; return size + stop() + " " + this.size }
    function get readOnly():Number { return 1 }
    function get():String { return "a method named get" }
    static function twice(n:Number):Number { return helper(n) * 2 }
    private static function helper(n) { return n }
    #include "lib/members.as"
}
class Heir extends Plain {}
var plain = new Heir()
plain.readOnly = 2
trace(plain.made); trace(plain.run()); trace(plain.readOnly); trace(Heir.twice(4)) // => 5 | local my stop 3 | 1 | 8
trace(plain.get()); trace(plain.extra()) // => a method named get | extra 3

class Stack extends Array {
    function add(v):Void { push(v) }
    function top() { return this[length - 1] + ":" + isNaN(length) + ":" + Math.abs(-1) }
}
var stack = new Stack(); stack.add("a"); stack.add("b"); trace(stack.top()) // => b:false:1
intrinsic class Elsewhere { function f():Void; }
trace(typeof Elsewhere) // => undefined
