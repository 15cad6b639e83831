import zoo.Animal;

class zoo.pets.Dog extends Animal implements Speaker {
    function Dog(name:String) {
        super(name);
        trace("dog");
    }

    function speak():String { return "barks"; }
    function describe():String { return super.describe() + " and " + speak(); }
    function get age():Number { return super.age * 7; }
    function set age(value:Number):Void { super.age = value > 20 ? (value - 1) / 7 + 1 : value; }
}
