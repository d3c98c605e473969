-- What `import "common.lua"` gives a project that has no such file.

texture_2d 'diffuse_map'
sampler 'diffuse_sampler'
uniform_block 'object' : float4x4 'mvp_matrix'
uniform_block 'skeleton' : float4x4('bone_matrices', 128)

-- An unsent matrix is zero, and then that of the Pass stands in.
mvp_matrix = _select(any(not_equal(mvp_matrix[3], 0)), mvp_matrix, projection_matrix() * view_matrix() * world_matrix())

function luminance(color)
  return (dot(color, float3(.2126, .7152, .0722)))
end

function saturation(color, amount)
  return (lerp(luminance(color), color, amount))
end

function skin_transform(vertex)
  local skin, posed = nil, {}
  for i = 0, 3 do
    local share = bone_matrices[vertex.bone_indices[i]] * vertex.bone_weights[i]
    skin = skin and skin + share or share
  end
  for key, value in pairs(vertex) do posed[key] = value end
  posed.position = skin * vertex.position
  for _, key in ipairs({ 'normal', 'tangent', 'bitangent' }) do
    posed[key] = vertex[key] and float3x3(skin) * vertex[key].xyz
  end
  return posed
end
