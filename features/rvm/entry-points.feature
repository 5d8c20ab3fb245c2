@machine:rvm
Feature: Entry points
  One program holds several queries, which the host picks by name or by index.

  @ENTRY.1
  Scenario: The host asks one program two questions
    Given the program:
      """
      .entry data.shop.open, open
      .entry data.shop.owner, owner
      open:   LoadTrue r0
              Return r0
      owner:  Load r0, ann
              Return r0
      """
    When the entry point "data.shop.owner" is executed
    Then the result is ann
    When the entry point "data.shop.open" is executed
    Then the result is true

  @ENTRY.1
  Scenario: An entry point can wait for the host
    Given the program:
      """
      .entry cached, cached
      .entry live, live
      cached: Load r0, 10
              Return r0
      live:   Load r1, stock
              HostAwait r0, r1, r1
              Return r0
      """
    And it is suspendable
    When the entry point "live" is executed
    Then it awaits stock with the argument stock
    When it is resumed with 7
    Then the result is 7

  @ENTRY.2
  Scenario: Indexes follow the order of declaration
    Given the program:
      """
      .entry write, write
      .entry read, read
      read:   Load r0, may read
              Return r0
      write:  Load r0, may write
              Return r0
      """
    When entry point 0 is executed
    Then the result is may write
    When entry point 1 is executed
    Then the result is may read

  @ENTRY.3
  Scenario Outline: A query that the program lacks is refused
    Given the program:
      """
      .entry allow, 0
      .entry broken, 40
      LoadTrue r0
      Return r0
      """
    When <request> is executed
    Then it faults with <fault>

    Examples:
      | request                  | fault                   |
      | the entry point "deny"   | EntryPointNotFound      |
      | entry point 2            | InvalidEntryPointIndex  |
      | the entry point "broken" | EntryPointPcOutOfBounds |

  @ENTRY.4
  Scenario: Without a name, the main entry point is executed
    Given the program:
      """
      .main decide
              Load r0, helper
              Return r0
      decide: Load r0, decision
              Return r0
      """
    When it is executed
    Then the result is decision
