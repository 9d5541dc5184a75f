class Tickets { // proved
    static int next = 1;
    //@ static invariant next > 0;

    /*@ normal_behavior ensures \result == \old(next) && next == \old(next) + 1; assignable next; @*/
    static int draw() { // proved
        return next++;
    }

    /*@ normal_behavior assignable next; @*/
    static void putBack() { // refuted
        next--;
    }
}

class Unset { // refuted
    static int count;
    //@ static invariant count > 0;
}

class Queueing {
    /*@ normal_behavior ensures \result > 1; @*/
    int second() { // proved
        Tickets.draw();
        return Tickets.draw();
    }
}
