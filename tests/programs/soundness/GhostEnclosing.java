class GhostEnclosing {
    int size;

    class Part {
        int copy = size;
    }

    //@ normal_behavior ensures false;
    static void onNull() { // unproved
        GhostEnclosing whole = null;
        //@ ghost Part part = whole.new Part();
    }
}
