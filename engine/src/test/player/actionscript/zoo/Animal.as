import zoo.pets.Stray;

class zoo.Animal {
    static var count:Number = 0;
    static var PLAIN = new Stray();
    private static var most = 0;
    var name:String;
    var legs:Number = 4;
    private var years:Number = 0;

    function Animal(name:String) {
        if (name != undefined) {
            this.name = name;
            count++;
            trace("animal " + name);
        }
    }

    function describe():String { return name + " has " + legs + " legs"; }
    function get age():Number { return years; }
    function set age(value:Number):Void { years = value; }
    static function census():String { return count + " born"; }
    static function get limit():Number { return most; }
    static function set limit(value:Number) { most = 2 * value; }
}
