class zoo.pets.Stray extends zoo.Animal implements Speaker {
    function speak():String { return "static stray"; }
}
