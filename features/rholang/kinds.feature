@machine:rholang
Feature: Kinds of channel
  A channel is named "@<kind>:<id>". An operation that is given a kind works only on names of that kind.

  @KIND.1
  Scenario Outline: The kind <kind> opens a channel of that kind
    When hello is told on "@<kind>:mail" with kind <kind>
    And "@<kind>:mail" is asked with kind <kind>
    Then the result is hello

    Examples:
      | kind  |
      | 0     |
      | 7     |
      | 256   |
      | 65535 |

  @KIND.1
  Scenario: A process answers across two kinds
    Given hello is told on "@1:mail" with kind 1
    When this code runs:
      """
      LOAD_LOCAL 1
      LOAD_LOCAL 0
      ASK 1
      TELL 40000
      """
    And its locals are [{name: '@1:mail'}, {name: '@40000:archive'}]
    And "@40000:archive" is peeked with kind 40000
    Then the result is hello

  Scenario Outline: "<name>" cannot be <read> with kind 1
    Given hello is told on "<name>"
    When "<name>" is <read> with kind 1
    Then it faults with KindMismatch

    @KIND.2
    Examples: Another kind
      | name      | read    |
      | @2:mail   | asked   |
      | @12:mail  | peeked  |
      | @257:mail | drained |

    @KIND.3
    Examples: No exact prefix
      | name      | read    |
      | mail      | asked   |
      | @1        | peeked  |
      | 1:mail    | drained |
      | my@1:mail | peeked  |

    @KIND.3 @KIND.7
    Examples: The right number in another spelling
      | name     | read  |
      | @01:mail | asked |

  Scenario Outline: TELL 1 refuses the Name "<name>"
    When this code runs:
      """
      LOAD_LOCAL 0
      PUSH_STR "hello"
      TELL 1
      """
    And its locals are [{name: '<name>'}]
    Then it faults with KindMismatch

    @KIND.2
    Examples: Another kind
      | name      |
      | @2:mail   |
      | @12:mail  |
      | @257:mail |

    @KIND.3
    Examples: No exact prefix
      | name   |
      | mail   |
      | @1mail |

    @KIND.3 @KIND.7
    Examples: The right number in another spelling
      | name     |
      | @01:mail |

  @KIND.2
  Scenario: A fresh name keeps the kind that it was made with
    When this code runs:
      """
      NAME_CREATE 1
      PEEK 2
      """
    Then it faults with KindMismatch

  @KIND.4
  Scenario: A refused tell adds nothing
    Given hello is told on "@1:mail"
    When spam is told on "@1:mail" with kind 2
    Then it faults with KindMismatch
    And the entry "@1:mail" is {channel: [hello]}
    And there is no entry "@2:mail"

  @KIND.4
  Scenario: A refused ASK takes nothing
    Given hello is told on "@1:mail"
    When this code runs:
      """
      LOAD_LOCAL 0
      ASK 2
      """
    And its locals are [{name: '@1:mail'}]
    Then it faults with KindMismatch
    And the entry "@1:mail" is {channel: [hello]}

  @KIND.5
  Scenario Outline: Without a kind, "<name>" is a channel like any other
    When hello is told on "<name>"
    And "<name>" is asked
    Then the result is hello

    Examples:
      | name    |
      | mail    |
      | @9:mail |
      | @mail   |

  @KIND.6
  Scenario: One id under two kinds is two channels
    When hello is told on "@1:mail" with kind 1
    And "@2:mail" is peeked with kind 2
    Then the answer is empty

  @KIND.6
  Scenario: A process finds nothing under the same id of another kind
    Given hello is told on "@1:mail" with kind 1
    When this code runs:
      """
      LOAD_LOCAL 0
      ASK 2
      """
    And its locals are [{name: '@2:mail'}]
    Then the result is Nil
    And the entry "@1:mail" is {channel: [hello]}
