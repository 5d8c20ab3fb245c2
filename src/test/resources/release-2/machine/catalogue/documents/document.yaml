# What comes of each statement of document.md. 'vmtck coverage --document' writes such a list, to fill in.
document: the document of Tally
statements:
  - {line: 1, fingerprint: e543855d40-e35bdcd7872c251e, reason: heading}
  - {line: 3, fingerprint: '826322895f-9beb26dbb43b650e', reason: remark}
  - {line: 3, fingerprint: '5155d74571-0ebf615f2c216263', rules: [STACK.1]}
  - {line: 5, fingerprint: '219276a05b-5557c84214bf6b89', rules: [PUSH.1]}
  - {line: 6, fingerprint: ff035b0f15-b5079a892135f929, rules: [SUB.1]}
  - {line: 7, fingerprint: '3174a83d59-05072aad61d2032b', rules: [DIV.1]}
  - {line: 7, fingerprint: '51a6ce0e59-238e96cf9d7ea62b', rules: [DIV.2]}
