/** The papers that come with tuul, oldest first. */
export const PAPER_IDS = ["karsna-1940", "holttinen-1996", "rykhlov-2011", "jurtom-2017", "aunin-2020"];
