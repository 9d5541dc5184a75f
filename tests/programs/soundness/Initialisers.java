class Guarded { // proved
    //@ static ghost int level = 0;
    //@ static invariant level == 0;
}

class Meddler { // refuted
    static {
        //@ set Guarded.level = 1;
    }
}
