class Kettle {
  int degrees;

  // This contract has three gaps, filled by defs.
  /*@ normal_behavior
    @   requires_abs heatPre;
    @   ensures_abs heatPost;
    @   assignable_abs heatFrame;
    @   def heatPre = degrees < 100;
    @   def heatPost = degrees == \old(degrees) + 10;
    @   def heatFrame = degrees;
    @*/
  void heat() {
    degrees = degrees + 10;
  }

  // Its proof is built once, around heat's gaps.
  /*@ normal_behavior
    @   requires degrees == 80 || degrees == 90;
    @   ensures degrees == 100;
    @*/
  void boil() {
    if (degrees < 90) {
      heat();
    }
    heat();
  }
}

/* Conditions
Met     heatPre must hold when `degrees == 80` (line 24)
Met     heatPre must hold when `degrees == 90` (line 26)
Met     heatPost must follow from `degrees == \old(degrees) + 10 && \old(degrees) < 100` (line 14)
Met     heatPost must give `degrees == 100` after 2 calls (line 20)
Met     heatPost must give `degrees == 100` when `\old(degrees) == 90` (line 20)
Met     heatPost must give `degrees < 100` when `\old(degrees) == 80` (line 26)
Met     heatFrame must contain `degrees` (line 14)
*/
