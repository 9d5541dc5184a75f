class Timetable {
    /*@ normal_behavior
      @ requires (\forall int i, j; 0 <= i && i < j && j < trains.length; trains[i] <= trains[j]);
      @ ensures 0 <= \result && \result <= trains.length;
      @ ensures (\forall int k; 0 <= k && k < \result; trains[k] < now);
      @ ensures (\forall int k; \result <= k && k < trains.length; trains[k] >= now);
      @ assignable \nothing;
      @*/
    static int nextTrain(int[] trains, int now) {
        int gone = 0;
        int coming = trains.length;
        /*@ loop_invariant 0 <= gone && gone <= coming && coming <= trains.length;
          @ loop_invariant (\forall int k; 0 <= k && k < gone; trains[k] < now);
          @ loop_invariant (\forall int k; coming <= k && k < trains.length; trains[k] >= now);
          @ assignable \nothing;
          @ decreases coming - gone;
          @*/
        while (gone < coming) {
            int middle = gone + (coming - gone) / 2;
            if (trains[middle] < now) {
                gone = middle + 1;
            } else {
                coming = middle;
            }
        }
        return gone;
    }
}
