// jml: openjml
import java.util.*;
public class Phonebook {
    private /*@ spec_public @*/ final Map<String, String> numbers = new HashMap<>();
    //@ assignable numbers.*; ensures numbers.containsKey(name) && numbers.get(name).equals(number);
    //@ ensures (\forall String n; n != null && \old(numbers.containsKey(n)); numbers.containsKey(n));
    public void add(String name, String number) { numbers.put(name, number); } // proved
    //@ assignable numbers.*; ensures !numbers.containsKey(name) && \result == \old(numbers.containsKey(name));
    public boolean remove(String name) { return numbers.remove(name) != null; } // proved
    //@ ensures numbers.containsKey(name) ==> \result == numbers.get(name);
    public /*@ pure @*/ String find(String name) { return numbers.getOrDefault(name, "unknown"); } // proved
}
