import java.util.*;

// The library's iterators have a ghost field `position`, which must not hide the outer one.
class Shadowing {
    int position;

    class Walker implements Iterator<String> {
        public boolean hasNext() { return true; }

        public String next() { return ""; }

        //@ normal_behavior ensures position == \old(position);
        void jump() { position = 7; } // refuted

        //@ normal_behavior ensures position == 0;
        void rewind() { position = 0; } // proved
    }
}
