// with checks
// Works over an array of room objects with a quantified frame.
final class Room {
    int number;
    boolean clean;
}

public class Hostel {
    Room[] rooms;

    /*@ normal_behavior
      @ ensures \result == null ==> (\forall int k; 0 <= k && k < rooms.length; rooms[k].number != no);
      @ ensures \result != null ==> \result.number == no && (\exists int k; 0 <= k && k < rooms.length; rooms[k] == \result);
      @*/
    /*@ strictly_pure nullable @*/ Room find(int no) { // proved
        /*@ loop_invariant 0 <= i && i <= rooms.length;
          @ loop_invariant (\forall int k; 0 <= k && k < i; rooms[k].number != no);
          @ assignable \strictly_nothing;
          @ decreases rooms.length - i;
          @*/
        for (int i = 0; i < rooms.length; i++) {
            if (rooms[i].number == no) return rooms[i];
        }
        return null;
    }

    /*@ normal_behavior
      @ ensures (\forall int k; 0 <= k && k < rooms.length; rooms[k].clean);
      @ assignable \infinite_union(int k; (0 <= k && k < rooms.length) ? \singleton(rooms[k].clean) : \empty);
      @*/
    void sweep() { // proved
        /*@ loop_invariant 0 <= i && i <= rooms.length;
          @ loop_invariant (\forall int k; 0 <= k && k < i; rooms[k].clean);
          @ assignable \infinite_union(int k; (0 <= k && k < rooms.length) ? \singleton(rooms[k].clean) : \empty);
          @ decreases rooms.length - i;
          @*/
        for (int i = 0; i < rooms.length; i++) rooms[i].clean = true;
    }

    /*@ normal_behavior
      @ ensures true;
      @*/
    void checkOut(int no) { // unproved
        find(no).clean = false;
    }
}
