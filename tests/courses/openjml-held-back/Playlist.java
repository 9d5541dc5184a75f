// with checks
// jml: openjml
// Uses java.util.ArrayList through its library specifications.
import java.util.ArrayList;

public class Playlist {
    //@ spec_public
    private final ArrayList<String> songs = new ArrayList<>();

    //@ ensures \result == songs.size();
    //@ pure
    public int length() { // proved
        return songs.size();
    }

    //@ requires songs.size() < 500;
    //@ ensures songs.size() == \old(songs.size()) + 1;
    public void queue(String title) { // proved
        songs.add(title);
    }

    //@ ensures songs.isEmpty();
    public void wipe() { // proved
        songs.clear();
    }

    //@ public normal_behavior
    //@   requires 0 <= n <= songs.size();
    public /*@ nullable @*/ String track(int n) { // unproved
        return songs.get(n);
    }
}
