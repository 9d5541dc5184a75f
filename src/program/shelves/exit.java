/* more of */ class System {
    //@ behavior diverges true; ensures false; signals_only \nothing; assignable \nothing;
    public static native /*@ helper @*/ void exit(int status);
}
