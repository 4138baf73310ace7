/**
 * Principal components and correspondence analysis.
 *
 * @module components
 */
export { correspondenceAnalysis, type CorrespondenceAnalysis } from "../stats/components/correspondence";
export {
  labelledMatrix,
  matrixRows,
  transposeMatrix,
  type LabelledMatrix,
  type MatrixLike,
} from "../stats/components/labelled-matrix";
export {
  principalComponents,
  type ComponentShare,
  type PrincipalComponents,
} from "../stats/components/principal-components";
