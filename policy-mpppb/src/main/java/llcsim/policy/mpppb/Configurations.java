package llcsim.policy.mpppb;

import java.util.List;

/** The authors' values for CRC-2 configurations 1 to 4, each at its number less one. */
final class Configurations {
  static final List<Integer> SAMPLER_SETS = List.of(80, 80, 308, 337);
  static final List<Integer> BYPASS_1 = List.of(56, 42, 27, 100);
  static final List<Integer> BYPASS_2 = List.of(256, 48, 229, 154);
  static final List<Integer> FREEZE = List.of(82, 178, 256, 256);
  static final List<Integer> DEAD = List.of(128, 128, 0, 0);
  static final List<Integer> TRAINING_LOW = List.of(-135, -135, 0, 0);
  static final List<Integer> TRAINING_HIGH = List.of(109, 109, 0, 0);

  /** In the notation of {@link Placement}. */
  static final List<String> PLACEMENT =
      List.of(
          "44:15 35:12 -256:0",
          "44:15 35:12 -256:0",
          "22:3 12:2 -230:1 -256:2",
          "20:3 -110:2 -111:0 -256:2");

  /** In the notation of {@link Feature}, with the widths that survive in an 8-bit index. */
  static final List<String> FEATURES =
      List.of(
          """
      OFFSET[1,5]x@15 PC11[14,8]@7 PC16[3,8]x@16 INSERTx@16 OFFSET[0,6]x@10 PC10[1,8]@10
      BIAS@16 INSERTx@8 PC0[6,8]x@17 BURST@6 LASTMISS@9 PC0[6,8]x@17
      INSERT@16 INSERTx@17 PC5[8,8]@16 PC14[6,8]x@17
      """,
          """
      INSERT@15 INSERTx@16 INSERTx@6 OFFSET[0,7]p@14 BIASxp@17 BURSTp@8
      PC0[5,8]xp@6 LASTMISSp@15 ADDR[1,8]p@17 PC0[6,8]x@17 PC2[4,7]p@6 BIASp@13
      OFFSET[1,5]p@8 PC4[5,8]x@6 ADDR[8,8]@11 ADDR[8,8]@16
      """,
          """
      BIAS@1 PC9[9,8]x@16 INSERTp@8 PC12[9,8]x@6 OFFSET[1,3]xp@14 LASTMISSx@7
      PC13[1,8]xp@10 PC5[3,8]x@10 PC0[5,8]x@14 OFFSET[4,0]p@13 ADDR[4,8]p@8 ADDR[24,8]x@2
      PC0[10,8]x@12 PC0[9,8]p@12 PC2[5,8]p@12 ADDR[10,8]x@8
      """,
          """
      LASTMISS@9 PC14[6,2]xp@8 BIASxp@13 OFFSET[2,0]p@8 ADDR[3,8]p@16 BURSTp@16
      INSERTp@10 PC10[3,8]p@14 INSERT@6 PC5[1,8]@17 OFFSET[2,3]@11 OFFSET[0,7]xp@15
      ADDR[2,8]p@9 ADDR[4,8]p@15 OFFSET[0,6]x@10 PC0[7,8]p@11
      """);

  private Configurations() {}
}
