@machine:covm
Feature: Identity
  A program asks who signed, who belongs, and who acts for whom.

  @VERIFY_IDENTITY.1 @VERIFY_IDENTITY.3 @IDENTITY.1 @D13
  Scenario: A signed order is paid
    Given the auth context is:
      """
      user: ben
      identities:
        - {id: ana, scheme: ed25519, key: '90481b936c2a2c4e14dd42d409948d8132a729c6c71087257815ce28dee24a13'}
      """
    When this program runs:
      """
      verifyidentity ana "pay 50" "43fcda9b8ef6be1cb0f40950c5477a641e8000d7900cfebddae0da7fbbf0ff63256e86d5bbe279b070d94583348f16c2ef49c26751443e761a1a7534889b1907"
      if:
          push 50
          store paid
      end
      """
    Then the memory is {paid: 50}

  @VERIFY_IDENTITY.1 @VERIFY_IDENTITY.3 @D19
  Scenario: An order that was altered is told from the true one
    Given the auth context is:
      """
      user: ben
      identities:
        - {id: ana, scheme: ed25519, key: '90481b936c2a2c4e14dd42d409948d8132a729c6c71087257815ce28dee24a13'}
      """
    When this program runs:
      """
      verifyidentity ana "pay 50" "43fcda9b8ef6be1cb0f40950c5477a641e8000d7900cfebddae0da7fbbf0ff63256e86d5bbe279b070d94583348f16c2ef49c26751443e761a1a7534889b1907"
      verifyidentity ana "pay 500" "43fcda9b8ef6be1cb0f40950c5477a641e8000d7900cfebddae0da7fbbf0ff63256e86d5bbe279b070d94583348f16c2ef49c26751443e761a1a7534889b1907"
      """
    Then the stack is [0, 1]

  @VERIFY_IDENTITY.1 @VERIFY_IDENTITY.3 @D19
  Scenario: A signature is worthless once the key is replaced
    Given the auth context is {user: ana, identities: [{id: ana, scheme: ed25519, key: '90481b936c2a2c4e14dd42d409948d8132a729c6c71087257815ce28dee24a13'}]}
    When this program runs:
      """
      verifyidentity ana "I agree" "82279ad22f386274d6b65b1d4c9ce5423a80a3b7b95e00621b2c996764db9d53f0610afbc6684d896cf21a6a36586089f0075e35209e3cb7ee747d6580240b08"
      store answer
      """
    Then the memory is {answer: 0}
    When the auth context is {user: ana, identities: [{id: ana, scheme: ed25519, key: '976cdac0e7c23f07f8c410a760e4b73a76c0654df423f277af80d33a4c39afa6'}]}
    And this program runs:
      """
      verifyidentity ana "I agree" "82279ad22f386274d6b65b1d4c9ce5423a80a3b7b95e00621b2c996764db9d53f0610afbc6684d896cf21a6a36586089f0075e35209e3cb7ee747d6580240b08"
      """
    Then the stack is [1]

  @CHECK_MEMBERSHIP.1
  Scenario: A member moves to another cooperative
    Given the auth context is {user: ana, identities: [{id: ana}], profiles: [{id: ana, coop_id: mill}]}
    When this program runs:
      """
      checkmembership ana coops/mill
      store member
      """
    Then the memory is {member: 0}
    When the auth context is {user: ana, identities: [{id: ana}], profiles: [{id: ana, coop_id: farm}]}
    And this program runs:
      """
      checkmembership ana coops/mill
      store member
      """
    Then the memory is {member: 1}

  @CHECK_MEMBERSHIP.2 @PERMISSION.2
  Scenario: Belonging to a cooperative gives no right to its storage
    Given the auth context is {user: ana, identities: [{id: ana}], profiles: [{id: ana, coop_id: mill}]}
    And the backend is {values: [{namespace: coops/mill/books, key: budget, value: '500'}]}
    And the namespace is coops/mill/books
    When this program runs:
      """
      checkmembership ana coops/mill/books
      if:
          loadp budget
      end
      """
    Then it faults with StorageError
    And the cause is PermissionDenied

  @CHECK_MEMBERSHIP.4 @IDENTITY.5
  Scenario: A guest's pass runs out
    Given the auth context is:
      """
      user: ana
      identities: [{id: ana}, {id: ben}]
      credentials: [{type: membership, holder: ben, claims: {cooperative_id: mill}, expires: 1000}]
      """
    And the time is 1000
    When this program runs:
      """
      checkmembership ben coops/mill
      store member
      """
    Then the memory is {member: 0}
    When the time is 1001
    And this program runs:
      """
      checkmembership ben coops/mill
      store member
      """
    Then the memory is {member: 1}

  @CHECK_DELEGATION.1 @IDENTITY.1 @D13
  Scenario: A function asks whether a proxy may act
    Given the auth context is {user: ben, identities: [{id: ana}, {id: ben}], links: [{from: ana, to: ben}]}
    When this program runs:
      """
      def spend(amount):
          checkdelegation ana ben
          if:
              load amount
          else:
              push 0
      # end
      push 75
      call spend
      """
    Then the stack is [75]

  @CHECK_DELEGATION.2
  Scenario: A link moves no voting power until the program does
    Given the auth context is {user: ben, identities: [{id: ana}, {id: ben}], links: [{from: ana, to: ben}]}
    Then the power of "ben" is 1
    When this program runs:
      """
      checkdelegation ana ben
      if:
          liquiddelegate ana ben
      end
      """
    Then the power of "ben" is 2

  @IDENTITY.4 @IDENTITY.3 @D34
  Scenario: An unknown caller is turned away, and the meeting goes on
    Given the auth context is {user: ana, identities: [{id: ana}]}
    When this program runs:
      """
      checkmembership eve coops/mill
      emit "next"
      """
    Then the stack is [1]
    And the events are {any_order: [{tag: identity_error, message: {matches: '(?s).*'}}, next]}

  @IDENTITY.2 @CHECK_DELEGATION.3
  Scenario: Nothing can be asked after the user has left
    Given the auth context is {user: ana, identities: [{id: ana}, {id: ben}], delegates: [ben]}
    When this program runs:
      """
      checkdelegation ana ben
      """
    Then the stack is [0]
    When there is no auth context
    And this program runs:
      """
      checkdelegation ana ben
      """
    Then it faults with IdentityContextUnavailable
