// with checks
// jml: openjml
// twin: requires tricks < age => requires tricks <= age
class Animal {
  protected /*@ spec_public @*/ int age; protected /*@ spec_public @*/ String name;
  //@ public invariant 0 <= age <= 200;
  //@ ensures age == 0 && name == n;
  Animal(String n) { name = n; } // proved
  //@ requires age < 200; assignable age; ensures age == \old(age) + 1;
  void grow() { age++; } // proved
  String sound() { return "..."; } // proved
  public String toString() { return name + " says " + sound(); } // proved
}
class Dog extends Animal {
  private /*@ spec_public @*/ int tricks;
  //@ public invariant 0 <= tricks <= age;
  //@ ensures tricks == 0;
  Dog(String n) { super(n); } // proved
  //@ also requires age < 200; assignable age; ensures tricks == \old(tricks);
  void grow() { super.grow(); } // proved
  @Override String sound() { return "woof" + super.sound(); } // proved
  //@ requires tricks < age;
  void learn() { tricks++; } // proved
}
public class Animals {
  static void t() { Animal a = new Dog("d"); a.sound(); System.out.println(a); } // proved
  //@ requires a.age < 100;
  static void u(Animal a) { a.grow(); a.grow(); /*@ assert a.age >= 2; @*/ } // proved
}
