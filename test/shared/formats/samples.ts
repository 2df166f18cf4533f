import { formatDiagnostic } from '@shared/input/diagnostic'
import { readTask } from '@shared/formats/task-file'

export const bytesOf = (text: string) => new TextEncoder().encode(text)
export const read = (text: string, file = 'task.seq') => readTask(bytesOf(text), file)

/** Each diagnostic as the command line prints it. */
export const problems = async (text: string, file = 'task.seq') =>
  (await read(text, file)).diagnostics.map(formatDiagnostic)

export const STROKES = `#@ Units: mm
Task: General
Cyclic: True
StartDepot: 0
TimeLimit: 10000
DistanceFunction: TrapezoidTime
TrapezoidSpeed: [2.5;3]
TrapezoidAcceleration: [10;10]
ResourceChangeover: Matrix
ChangeoverMatrix:
1;2
0;5.5
6;0
Fine pen;Broad pen
ConfigList:
0;[0;0];Café corner;1
1;[1.5;-2];Line_1[P1,P2];1
2;[4;2.25];;2
ProcessHierarchy:
1;1;1;0;[1;2];True;First stroke
2;1;1;2;[2]
2;2;1;3;[0;1];;Other way
ProcessPrecedence:
1;2
MotionPrecedence:
0;3
OverrideCost:
1;2;0.5;True
`

export const MATRIX = `Task: General
DistanceFunction: Matrix
ResourceChangeover: Constant
ChangeoverConstant: 2
ConfigMatrix:
5;6;7
0;1.5;2
3;0;4
5;6;0
Home;Left side;Right side
1;1;2
ProcessHierarchy:
1;1;1;6;[6]
2;1;1;7;[7]
`

export const GTSP = `NAME : pairs
TYPE : GTSP
DIMENSION : 4
GTSP_SETS : 2
EDGE_WEIGHT_TYPE : EUC_2D
NODE_COORD_SECTION
1 0 0
2 3 0
3 3.0e+00 4
4 0 4
GTSP_SET_SECTION
1 1 4 -1
2 2 3 -1
EOF
`

export const SOP = `NAME: chain
TYPE: SOP
DIMENSION: 4
EDGE_WEIGHT_TYPE: EXPLICIT
EDGE_WEIGHT_FORMAT: FULL_MATRIX
EDGE_WEIGHT_SECTION
4
 0  1  2 99
-1  0  3  4
-1  5  0  6
-1 -1 -1  0
EOF
`
