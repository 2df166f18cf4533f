import { parseSeq } from '@shared/formats/seq'

/** Two parts to pick and place, the second with a choice of picks, and one seam. */
export const CELL = `# A small cell
DistanceFunction: Euclidean
StartDepot: 1
ConfigList:
1;[0;0];home
2;[10;0];pick A
3;[10;20];place A
4;[30;0];pick B
5;[30;20];place B
6;[40;5];other pick B
ProcessHierarchy:
1;1;1;1;[2]
1;1;2;2;[3]
2;1;1;3;[4]
2;1;1;4;[6]
2;1;2;5;[5]
3;1;1;6;[3;5];True;seam
ProcessPrecedence:
1;3
MotionPrecedence:
2;4
OverrideCost:
2;5;99
`

export const cell = () => parseSeq(CELL).task!
