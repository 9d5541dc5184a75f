class Office {
    int letters;

    /*@ normal_behavior
      @ requires_abs mailR;
      @ ensures_abs mailE;
      @ assignable_abs mailA;
      @ def mailR = \invariant_for(printer) && printer.paper >= 2;
      @ def mailE = letters == \old(letters) + 1
      @     && printer.serial == \old(printer.serial)
      @     && printer.paper == \old(printer.paper) - (copy ? 2 : 1);
      @ def mailA = \everything;
      @*/
    void mail(Printer printer, boolean copy) {
        printer.print();
        if (copy) {
            printer.print();
        }
        letters++;
    }
}
