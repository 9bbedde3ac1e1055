// A caller of the client that OpenAPI Generator makes with `typescript-fetch`.
import { CompressionApi, Configuration, ResponseError } from "./client/index";

const api = new CompressionApi(new Configuration({ basePath: "http://127.0.0.1:8000" }));
const spring = { wireDiameter: "1 mm", meanDiameter: 10, activeCoils: 8, points: [{ force: 5 }] };

async function main() {
  const named = await api.analyzeCompression({ compressionRequest: { ...spring, material: "302" } });
  const custom = await api.analyzeCompression({
    compressionRequest: { ...spring, material: { base: "302", shearModulus: "80 GPa" } },
  });
  const { designs } = await api.designCompression({
    compressionDesignRequest: { materials: ["302"], points: [{ force: 50, deflection: 15 }] },
  });
  const designed = await api.analyzeCompression({ compressionRequest: designs[0].spring });
  const { summary } = await api.batchCompression({
    compressionBatchRequest: { defaults: { material: "302" }, items: [spring] },
  });
  const refusal = await api
    .analyzeCompression({ compressionRequest: { ...spring, material: "cheese" } })
    .catch((error: ResponseError) => error.response.json());
  return {
    material: named.material.id,
    customRate: custom.results.rate,
    designedStatus: designed.status,
    invalidInBatch: [summary.total, summary.invalid],
    refused: refusal.errors[0].pointer,
  };
}

main().then((found) => console.log(JSON.stringify(found)));
