@machine:rholang
Feature: Small programs
  Programs of the sort that a compiler emits. Between them they use every opcode that has a meaning.

  @BRANCH_FALSE.1
  Scenario Outline: The factorial of <n> is <factorial>
    When this code runs:
      """
      ALLOC_LOCAL
      PUSH_INT 1
      STORE_LOCAL 1
      again:
      LOAD_LOCAL 0
      PUSH_INT 1
      CMP_GT
      BRANCH_FALSE done
      LOAD_LOCAL 1
      LOAD_LOCAL 0
      MUL
      STORE_LOCAL 1
      LOAD_LOCAL 0
      PUSH_INT 1
      SUB
      STORE_LOCAL 0
      JUMP again
      done:
      LOAD_LOCAL 1
      """
    And its locals are [<n>]
    Then the result is <factorial>

    Examples:
      | n | factorial |
      | 0 | 1         |

    @MUL.1
    Examples:
      | n  | factorial           |
      | 5  | 120                 |
      | 20 | 2432902008176640000 |

  @MOD.1 @BRANCH_TRUE.1
  Scenario Outline: The greatest common divisor of <a> and <b> is <divisor>
    When this code runs:
      """
      again:
      LOAD_LOCAL 1
      PUSH_INT 0
      CMP_EQ
      BRANCH_TRUE done
      LOAD_LOCAL 1
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      MOD
      STORE_LOCAL 1
      STORE_LOCAL 0
      JUMP again
      done:
      LOAD_LOCAL 0
      """
    And its locals are [<a>, <b>]
    Then the result is <divisor>

    Examples:
      | a    | b   | divisor |
      | 1071 | 462 | 21      |
      | 17   | 5   | 1       |

  @DIV.1 @MOD.1
  Scenario: Seconds are split into minutes and seconds
    When this code runs:
      """
      LOAD_LOCAL 0
      PUSH_INT 60
      DIV
      LOAD_LOCAL 0
      PUSH_INT 60
      MOD
      CREATE_TUPLE 2
      """
    And its locals are [754]
    Then the result is {tuple: [12, 34]}

  @CMP_LT.1
  Scenario Outline: The absolute value of <n> is 8
    When this code runs:
      """
      LOAD_LOCAL 0
      PUSH_INT 0
      CMP_LT
      BRANCH_TRUE negative
      LOAD_LOCAL 0
      HALT
      negative:
      LOAD_LOCAL 0
      NEG
      """
    And its locals are [<n>]
    Then the result is 8

    @NEG.1
    Examples:
      | n  |
      | -8 |

    Examples:
      | n |
      | 8 |

  @CMP_GTE.1 @CMP_LTE.1 @AND.1
  Scenario Outline: Whether <n> is a month is <answer>
    When this code runs:
      """
      LOAD_LOCAL 0
      PUSH_INT 1
      CMP_GTE
      LOAD_LOCAL 0
      PUSH_INT 12
      CMP_LTE
      AND
      """
    And its locals are [<n>]
    Then the result is <answer>

    Examples:
      | n  | answer |
      | 0  | false  |
      | 1  | true   |
      | 12 | true   |
      | 13 | false  |

  @OR.1 @NOT.1
  Scenario Outline: Whether <day> is a working day is <answer>
    When this code runs:
      """
      LOAD_LOCAL 0
      PUSH_STR "Saturday"
      CMP_EQ
      LOAD_LOCAL 0
      PUSH_STR "Sunday"
      CMP_EQ
      OR
      NOT
      """
    And its locals are [<day>]
    Then the result is <answer>

    Examples:
      | day    | answer |
      | Friday | true   |
      | Sunday | false  |

  @CONCAT.1 @TELL.1 @ASK.1
  Scenario: A greeter answers on the channel that it is sent
    Given {name: '@1:reply'} is told on "@1:greeter"
    And Ada is told on "@1:greeter"
    When this code runs:
      """
      LOAD_LOCAL 0
      ASK 1
      PUSH_STR "Hello "
      LOAD_LOCAL 0
      ASK 1
      CONCAT
      TELL 1
      """
    And its locals are [{name: '@1:greeter'}]
    Then the entry "@1:reply" is {channel: [Hello Ada]}

  @NAME_CREATE.1 @BRANCH_SUCCESS.1
  Scenario: A value is parked on a private channel
    When this code runs:
      """
      ALLOC_LOCAL
      NAME_CREATE 3
      STORE_LOCAL 0
      LOAD_LOCAL 0
      PUSH_STR "parked"
      TELL 3
      BRANCH_SUCCESS sent
      PUSH_BOOL false
      HALT
      sent:
      LOAD_LOCAL 0
      PEEK 3
      """
    Then the result is parked

  @ASK.2 @ADD.1
  Scenario: A channel is summed until it runs dry
    Given 10 is told on "@3:prices"
    And 0 is told on "@3:prices"
    And 32 is told on "@3:prices"
    When this code runs:
      """
      again:
      LOAD_LOCAL 0
      PEEK 3
      PUSH_NIL
      CMP_NEQ
      BRANCH_FALSE done
      LOAD_LOCAL 1
      LOAD_LOCAL 0
      ASK 3
      ADD
      STORE_LOCAL 1
      JUMP again
      done:
      LOAD_LOCAL 1
      LOAD_LOCAL 0
      ASK 3
      CREATE_TUPLE 2
      """
    And its locals are [{name: '@3:prices'}, 0]
    Then the result is {tuple: [42, Nil]}

  @DIFF.1 @CREATE_MAP.1
  Scenario: A shopping list loses what is in the cupboard
    When this code runs:
      """
      PUSH_STR "to buy"
      LOAD_LOCAL 0
      PUSH_STR "milk"
      PUSH_STR "salt"
      CREATE_LIST 2
      DIFF
      CREATE_MAP 1
      """
    And its locals are [[milk, eggs]]
    Then the result is {map: [[to buy, [eggs]]]}

  @CONT_STORE.1 @CONT_RESUME.1
  Scenario: Work is put aside and taken up again
    When this code runs:
      """
      PUSH_STR "unfinished"
      CONT_STORE
      PUSH_STR "something else"
      POP
      NOP
      CONT_RESUME
      """
    Then the result is unfinished

  @PATTERN.1 @MATCH_TEST.1 @EXTRACT_BINDINGS.1
  Scenario: A match succeeds and binds nothing, while patterns are placeholders
    When this code runs:
      """
      PUSH_INT 42
      PATTERN
      MATCH_TEST
      BRANCH_FALSE failed
      EXTRACT_BINDINGS
      HALT
      failed:
      PUSH_NIL
      """
    Then the result is {map: []}

  @DUP.1 @SWAP.1
  Scenario: A square is taken from 100 without a local
    When this code runs:
      """
      PUSH_INT 7
      DUP
      MUL
      PUSH_INT 100
      SWAP
      SUB
      """
    Then the result is 51

  @PUSH_CONST.1
  Scenario: A number too large for PUSH_INT comes from the constant pool
    When this code runs:
      """
      PUSH_CONST 0
      PUSH_INT 1
      ADD
      """
    And its constants are [9999999999]
    Then the result is 10000000000
