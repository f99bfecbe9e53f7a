declare module 'random-forest' {
  class RandomForestClassifier {
    constructor(options: { nEstimators: number; maxDepth: number; minSamplesLeaf: number; seed: number });
    train(examples: number[][], classes: string[]): void;
    predict(examples: number[][]): string[];
  }
  const library: { RandomForestClassifier: typeof RandomForestClassifier };
  export default library;
}
