interface zoo.pets.Speaker {
    function speak():String;
}
