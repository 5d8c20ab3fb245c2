@machine:covm
Feature: Permissions
  The backend keeps values for those who have a role, within their quota.

  @STORE_P.1 @LOAD_P.1 @D9
  Scenario: A counter in storage grows with each call
    Given the auth context is {user: ana, roles: [{namespace: default, role: reader}, {namespace: default, role: writer}]}
    And the backend is {accounts: [{user: ana, quota: 1000}]}
    When this program runs:
      """
      def count():
          loadp meetings
          push 1
          add
          storep meetings
          push 0
      # end
      push 0
      storep meetings
      loop 3:
          call count
          pop
      # end
      """
    And this program runs:
      """
      loadp meetings
      """
    Then the stack is [3]
    And the memory is {}

  @STORAGE.1 @D9
  Scenario: A draft in memory leaves the stored budget alone
    Given the auth context is {user: ana, roles: [{namespace: default, role: reader}, {namespace: default, role: writer}]}
    And the backend is {accounts: [{user: ana, quota: 1000}]}
    When this program runs:
      """
      push 500
      storep budget
      push 650
      store budget
      loadp budget
      """
    Then the stack is [500]
    And the memory is {budget: 650}

  @PERMISSION.1 @D9
  Scenario: A stranger is stopped at the first write
    When this program runs:
      """
      emit "trying"
      push 1
      storep budget
      emit "done"
      """
    Then it faults
    And the events are [trying]
    And the storage holds []

  @PERMISSION.2 @D9
  Scenario: A call gives a reader no right to write
    Given the auth context is {user: ben, roles: [{namespace: default, role: reader}]}
    And the backend is {accounts: [{user: ben, quota: 1000}]}
    When this program runs:
      """
      def save(n):
          load n
          storep budget
      # end
      push 1
      call save
      """
    Then it faults with StorageError
    And the storage holds []

  @PERMISSION.3
  Scenario: The auditor reads what the treasurer wrote, and cannot change it
    Given the auth context is {user: ana, roles: [{namespace: default, role: reader}, {namespace: default, role: writer}]}
    And the backend is {accounts: [{user: ana, quota: 1000}]}
    When this program runs:
      """
      push 500
      storep budget
      """
    When the auth context is {user: ben, roles: [{namespace: default, role: reader}]}
    And this program runs:
      """
      loadp budget
      """
    Then the stack is [500]
    When this program runs:
      """
      push 400
      storep budget
      """
    Then it faults with StorageError
    And the cause is PermissionDenied
    And the storage holds [{namespace: default, key: budget, value: '500'}]

  @PERMISSION.2 @D9
  Scenario: A treasurer who steps down cannot read her own figures
    Given the auth context is {user: ana, roles: [{namespace: default, role: reader}, {namespace: default, role: writer}]}
    And the backend is {accounts: [{user: ana, quota: 1000}]}
    When this program runs:
      """
      push 500
      storep budget
      """
    When the auth context is {user: ana}
    And this program runs:
      """
      loadp budget
      """
    Then it faults with StorageError

  @PERMISSION.3 @STORAGE.2
  Scenario: A role does not follow its holder to another namespace
    Given the auth context is {user: ana, roles: [{namespace: default, role: reader}, {namespace: default, role: writer}]}
    And the backend is {accounts: [{user: ana, quota: 1000}]}
    When this program runs:
      """
      push 500
      storep budget
      """
    When the namespace is farm
    And this program runs:
      """
      push 1
      storep budget
      """
    Then it faults with StorageError
    And the cause is PermissionDenied
    And the storage holds [{namespace: default, key: budget, value: '500'}]

  @PERMISSION.4 @STORAGE.2
  Scenario: The global admin carries a figure from one cooperative to another
    Given the auth context is {user: root, roles: [{namespace: global, role: admin}]}
    And the backend is {accounts: [{user: root, quota: 10}], values: [{namespace: mill, key: dues, value: '12'}]}
    And the namespace is mill
    When this program runs:
      """
      loadp dues
      store dues
      """
    When the namespace is farm
    And this program runs:
      """
      load dues
      storep dues
      """
    Then the storage holds [{namespace: mill, key: dues, value: '12'}, {namespace: farm, key: dues, value: '12'}]

  @QUOTA.2 @QUOTA.3
  Scenario: A full account makes room by shortening a value
    Given the auth context is {user: ana, roles: [{namespace: default, role: writer}]}
    And the backend is {accounts: [{user: ana, quota: 6}]}
    When this program runs:
      """
      push 12.125
      storep rate
      push 40
      storep members
      """
    Then it faults with StorageError
    And the cause is QuotaExceeded
    When this program runs:
      """
      push 12
      storep rate
      push 40
      storep members
      """
    Then the storage holds [{namespace: default, key: rate, value: '12'}, {namespace: default, key: members, value: '40'}]

  @QUOTA.1
  Scenario: A writer without an account counts until another digit is needed
    Given the auth context is {user: ana, roles: [{namespace: default, role: writer}]}
    And the backend is {values: [{namespace: default, key: seats, value: '7'}]}
    When this program runs:
      """
      loop 5:
          loadp seats
          push 1
          add
          storep seats
      # end
      """
    Then it faults with StorageError
    And the cause is PermissionDenied
    And the storage holds [{namespace: default, key: seats, value: '9'}]

  @STORAGE.3 @LOAD_P.2 @D24
  Scenario: A backend goes away, and a new one knows nothing
    Given the auth context is {user: ana, roles: [{namespace: default, role: reader}, {namespace: default, role: writer}]}
    And the backend is {accounts: [{user: ana, quota: 1000}]}
    When this program runs:
      """
      push 500
      storep budget
      """
    When there is no backend
    And this program runs:
      """
      loadp budget
      """
    Then it faults with StorageUnavailable
    When the backend is {accounts: []}
    And this program runs:
      """
      loadp budget
      """
    Then it faults with StorageError
    And the cause is NotFound

  @ERROR.3
  Scenario: A write that is not reached needs no permission
    Given there is no auth context
    When this program runs:
      """
      push 1
      if:
          push 500
          storep budget
      else:
          emit "nothing to save"
      end
      """
    Then the events are [nothing to save]
