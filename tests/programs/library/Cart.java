// jml: openjml
import java.util.*;
public class Cart {
    public record Item(String name, double price) {}
    private /*@ spec_public @*/ final List<Item> items = new ArrayList<>();
    //@ public invariant (\forall int i; 0 <= i && i < items.size(); items.get(i).price() >= 0);
    //@ requires price >= 0; assignable items.*; ensures items.size() == \old(items.size()) + 1;
    public void add(String name, double price) { items.add(new Item(name, price)); } // proved
    //@ ensures \result >= 0;
    public /*@ pure @*/ double total() { // proved
        double t = 0;
        //@ maintaining t >= 0;
        for (Item item : items) t += item.price();
        return t;
    }
}
