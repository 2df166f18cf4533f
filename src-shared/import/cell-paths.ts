import type { Cell, Shape } from '../cell/model'
import { isArmFile } from '../cell/validation/robot'

/** The cell with each file and folder that it names written another way, as when it is saved elsewhere. */
export function withPaths(cell: Cell, rewrite: (path: string) => string): Cell {
  const { robot, tools, obstacles, recipes } = cell
  const moved = <T extends Shape & { urdf?: string }>(shape: T): T => ({
    ...shape,
    mesh: shape.mesh && rewrite(shape.mesh),
    urdf: shape.urdf && rewrite(shape.urdf),
  })
  return {
    ...cell,
    robot: {
      ...robot,
      model: robot.model && isArmFile(robot.model) ? rewrite(robot.model) : robot.model,
      urdf: robot.urdf && rewrite(robot.urdf),
      srdf: robot.srdf && rewrite(robot.srdf),
      packages: robot.packages?.map(rewrite),
    },
    tools: tools?.map((tool) => ({ ...tool, shapes: tool.shapes?.map(moved) })),
    obstacles: obstacles?.map(moved),
    recipes: recipes?.map((recipe) => ({ ...recipe, part: recipe.part?.map(moved) })),
  }
}
